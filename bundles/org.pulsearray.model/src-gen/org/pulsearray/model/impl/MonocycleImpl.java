/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Monocycle;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Monocycle</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class MonocycleImpl extends PowerPulseImpl implements Monocycle {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MonocycleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.MONOCYCLE;
	}

} //MonocycleImpl
