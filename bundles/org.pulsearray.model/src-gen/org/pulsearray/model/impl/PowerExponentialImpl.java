/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.PowerExponential;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Power Exponential</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class PowerExponentialImpl extends PowerPulseImpl implements PowerExponential {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PowerExponentialImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.POWER_EXPONENTIAL;
	}

} //PowerExponentialImpl
