/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.SingleLayout;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Single Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class SingleLayoutImpl extends LayoutImpl implements SingleLayout {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SingleLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SINGLE_LAYOUT;
	}

} //SingleLayoutImpl
