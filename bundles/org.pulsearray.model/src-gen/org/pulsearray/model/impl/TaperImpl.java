/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Taper;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Taper</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class TaperImpl extends PartImpl implements Taper {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TaperImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TAPER;
	}

} //TaperImpl
